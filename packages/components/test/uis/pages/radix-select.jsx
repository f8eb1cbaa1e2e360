import * as Select from "@radix-ui/react-select";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { report, settings } from "./choices.js";

const { root, has, labels, options } = settings();

// In a form, Radix adds a hidden <select>. It has no search, and takes one option.
function Widget({ label }) {
  const [loaded, setLoaded] = useState(has("late") ? [] : options);
  return (
    <form>
      <Select.Root
        name={label}
        onValueChange={(value) => report(label, value)}
        onOpenChange={() => setTimeout(setLoaded, 300, options)}
      >
        <Select.Trigger aria-label={label} style={{ width: 300 }}>
          <Select.Value placeholder="Pick one" />
          <Select.Icon />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content position={has("late") ? "popper" : "item-aligned"} style={{ background: "white" }}>
            <Select.Viewport>
              {loaded.map((option) => (
                <Select.Item key={option} value={option}>
                  <Select.ItemText>{option}</Select.ItemText>
                  <Select.ItemIndicator>✓</Select.ItemIndicator>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
    </form>
  );
}

createRoot(root).render(labels.map((label) => <Widget key={label} label={label} />));
