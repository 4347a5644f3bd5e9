export const DEFAULT_ENGINE = "nixery";
/**
 * This is Tangled's engine with a virtual machine for each workflow. Skein runs its workflows in
 * containers.
 */
export const MICROVM = "microvm";
export const RUNNABLE_ENGINES: readonly string[] = [DEFAULT_ENGINE, MICROVM];
