// The model under paths and components, for the sibling packages and for tool authors.
export { changeDefinition, createDefinition, createStrategy, entersFrame } from "./model/define";
export { isLocator, isRoot } from "./model/definition";
export type { Chain, Definition, Link, Operand, Options, Reference, Root, Step, Strategy } from "./model/definition";
export { formatDefinition, formatStep, formatStrategy } from "./model/format";
export { locate, scopeOf } from "./model/locate";
export { mapOperands, operandsOf } from "./model/operands";
export { refinements } from "./model/refinements";
export { onRegistry, onResolve, resolve, type Resolution } from "./model/resolve";
export { originOf, pageOf } from "./model/roots";
export { isAnyFrame, strategyKinds, type StrategyArguments, type StrategyKind } from "./model/strategies";
export { locatorTree, type HasLocatorTree, type LocatorTree } from "./model/tree";
export { adoptModule, type AdoptsModules } from "./module";
