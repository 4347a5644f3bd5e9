/** Told how far long work has come. `total` is absent where it cannot be known. */
export type Progress = (state: {
  doing: string;
  done: number;
  total?: number;
  note?: string;
}) => void;
