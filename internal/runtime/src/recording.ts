/** Set by `pomkit-fix record`, and read by the doctor. Without it nothing is recorded, and the recorder is not even loaded. */
export const RECORD_VARIABLE = "POMKIT_RECORD";
