export const WORKFLOW_FOLDER = ".tangled/workflows";

export const MAX_MANIFEST_BYTES = 128 * 1024;
export const MAX_WORKFLOWS = 50;
export const MAX_STEPS = 200;
export const MAX_NESTING = 32;
/** Counted after aliases are expanded. */
export const MAX_VALUES = 20_000;
export const MAX_EXPANDED_CHARS = 1024 * 1024;
export const MAX_GLOB_CHARS = 256;
export const MAX_DIAGNOSTICS = 50;
export const MAX_INPUT_BYTES = 8192;

export const MAX_COMBINATIONS = 32;
export const MAX_CACHES = 10;
export const MAX_AREAS = 100;
/** In each list of paths. */
export const MAX_PATHS = 100;
export const MAX_REUSE_DAYS = 30;
