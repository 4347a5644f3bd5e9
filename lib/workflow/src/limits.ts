export const WORKFLOW_FOLDER = ".tangled/workflows";

export const MAX_MANIFEST_BYTES = 128 * 1024;
export const MAX_WORKFLOW_FILES = 50;
/** This bounds a pipeline, with its matrices written out. */
export const MAX_WORKFLOWS = 256;
/** This bounds all of a pipeline's workflows together. An event may have 8 MiB. */
export const MAX_PIPELINE_BYTES = 7 * 1024 * 1024;
export const MAX_SERVICES = 10;
export const MAX_LABELS = 20;
export const MAX_STEPS = 200;
export const MAX_NESTING = 32;
/** Values are counted after aliases are expanded. */
export const MAX_VALUES = 20_000;
export const MAX_EXPANDED_CHARS = 1024 * 1024;
export const MAX_GLOB_CHARS = 256;
export const MAX_DIAGNOSTICS = 50;
export const MAX_INPUT_BYTES = 8192;

export const MAX_COMBINATIONS = 256;
/** This bounds a matrix's combinations before `exclude`. */
export const MAX_PRODUCT = 4096;
/** This bounds one file's variants together. */
export const MAX_MATRIX_BYTES = 4 * 1024 * 1024;
export const MAX_CACHES = 10;
export const MAX_AREAS = 100;
/** This bounds each list of paths. */
export const MAX_PATHS = 100;
export const MAX_REUSE_DAYS = 30;
