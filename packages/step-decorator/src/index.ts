export { step } from "./step";
export { withStep, type StepOptions } from "./with-step";
