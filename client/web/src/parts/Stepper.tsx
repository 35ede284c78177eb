interface Props {
  noun: string;
  /** From 1. */
  value: number;
  count: number;
  onStep: (value: number) => void;
}

/** Goes through so many things, and round again. */
export function Stepper({ noun, value, count, onStep }: Props) {
  return (
    <div class="stepper">
      <button
        type="button"
        class="small"
        aria-label={`Previous ${noun.toLowerCase()}`}
        onClick={() => onStep(value === 1 ? count : value - 1)}
      >
        ‹
      </button>
      <span>
        {noun} {value} of {count}
      </span>
      <button
        type="button"
        class="small"
        aria-label={`Next ${noun.toLowerCase()} shown`}
        onClick={() => onStep((value % count) + 1)}
      >
        ›
      </button>
    </div>
  );
}
