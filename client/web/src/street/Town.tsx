import { Hall } from "./marks";
import { Street } from "./Street";

/** The street as a picture, with this share of its lights on. */
export function Town({ share, hall }: { share: number; hall?: boolean }) {
  return (
    <Street stretch={{ low: 0, high: 1 }} sky={44} plain="no numbers" lit={(_, lot) => lot < share}>
      {(scale) => hall && <Hall x={scale.x(0.62)} ground={scale.ground} />}
    </Street>
  );
}
