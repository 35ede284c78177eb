import type { OpenPriceList } from "@api/task";
import { useState } from "preact/hooks";
import { inTab } from "../../browser/shelf";
import type { Seat } from "../../player/scene";
import { useStep } from "../useStep";
import { type Choices, NO_CHOICES, PriceListForm } from "./PriceListForm";

/** The open price list. Choices that are not yet sent outlast a reload. */
export function PriceListStep({
  seat,
  open,
  currency,
}: {
  seat: Seat;
  open: OpenPriceList;
  currency: string;
}) {
  const { take, busy, fault } = useStep(seat);
  const place = `list/${seat.progress.code}/${seat.view.seat}/${open.position}`;
  const [chosen, setChosen] = useState<Choices>(() => JSON.parse(inTab.get(place) ?? "null") ?? NO_CHOICES);
  return (
    <PriceListForm
      open={open}
      currency={currency}
      timed={seat.progress.millisAllowed !== undefined}
      chosen={chosen}
      busy={busy}
      fault={fault}
      onChange={(changed) => {
        // While they are being sent, the screen must go on showing what is sent.
        const kept = busy ? { ...chosen } : changed;
        inTab.set(place, JSON.stringify(kept));
        setChosen(kept);
      }}
      onSend={() =>
        take((options) =>
          seat.api
            .answerPriceList({ list: open.list?.number, ...chosen }, options)
            .then(() => inTab.set(place, undefined)),
        )
      }
    />
  );
}
