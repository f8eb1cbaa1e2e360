// The new release has every changed flow. A seeded bug turns on one change, and its fault, by attributes of `<head>`.
export const changed = (flow) => window.release === "new" || document.head.hasAttribute(`data-changed-${flow}`);
export const broken = (flow) => document.head.hasAttribute(`data-broken-${flow}`);
