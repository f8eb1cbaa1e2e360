export { step, type StepDecorator, type TitledStepDecorator } from "./step";
export { withStep, type StepOptions } from "./with-step";
