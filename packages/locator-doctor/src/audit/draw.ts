export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Outline {
  label: string;
  isProblem: boolean;
  boxes: Box[];
}

interface Drawing {
  png: string;
  title: string;
  problems: string[];
  outlines: Outline[];
}

/** Runs in the page, on a canvas that is not part of it. Takes and returns a PNG in base64. */
export async function drawOutlines({ png, title, problems, outlines }: Drawing): Promise<string> {
  const LINE = 22;
  const TAG = 17;
  const RED = "#c62828";
  const COLOURS = ["#1b5e20", "#0d47a1", "#6a1b9a", "#00695c", "#4e342e", "#283593"];

  const shot = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
  const top = LINE * (problems.length + 1) + 12;
  const canvas = new OffscreenCanvas(shot.width, shot.height + top);
  const pen = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, top);
  pen.drawImage(shot, 0, top);
  pen.textBaseline = "middle";
  pen.font = "bold 15px sans-serif";
  [title, ...problems].forEach((line, row) => {
    pen.fillStyle = row === 0 ? "#000" : RED;
    pen.fillText(line, 8, LINE * (row + 0.5) + 6);
  });

  const placed: Box[] = [];
  const overlaps = (a: Box, b: Box): boolean =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  /** Beside or above the box if there is room, and otherwise at the nearest free spot. */
  const placeTag = (box: Box, width: number): Box => {
    const spots = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5].flatMap((rows) => [
      { x: box.x - 1, y: box.y - TAG - rows * (TAG + 1) },
      { x: box.x + box.width - width + 1, y: box.y - TAG - rows * (TAG + 1) },
      { x: box.x + box.width + 3, y: box.y + rows * (TAG + 1) },
      { x: box.x - width - 3, y: box.y + rows * (TAG + 1) },
    ]);
    const tags = spots.map(({ x, y }) => ({
      x: Math.max(0, Math.min(x, canvas.width - width)),
      y: Math.max(y, top),
      width,
      height: TAG,
    }));
    return tags.find((tag) => !placed.some((other) => overlaps(tag, other))) ?? { ...box, width, height: TAG };
  };

  pen.font = "bold 12px sans-serif";
  pen.lineWidth = 2;
  const drawn = outlines.map(({ label, isProblem, boxes }, index) => ({
    label,
    colour: isProblem ? RED : (COLOURS[index % COLOURS.length] ?? RED),
    boxes: boxes.map((box) => ({ ...box, x: box.x + scrollX, y: box.y + scrollY + top })),
  }));
  for (const { colour, boxes } of drawn) {
    pen.strokeStyle = colour;
    for (const box of boxes) pen.strokeRect(box.x, box.y, box.width, box.height);
    // A tag should not cover a small element either.
    placed.push(...boxes.filter(({ width, height }) => height <= 3 * TAG && width <= 200));
  }
  // Children come last in the list, and get the spots nearest to them.
  for (const { label, colour, boxes } of drawn.reverse()) {
    for (const box of boxes.slice(0, colour === RED ? undefined : 1)) {
      const tag = placeTag(box, pen.measureText(label).width + 8);
      placed.push(tag);
      pen.fillStyle = pen.strokeStyle = colour;
      const x = Math.max(box.x, Math.min(tag.x, box.x + box.width));
      pen.stroke(new Path2D(`M${x} ${box.y}L${Math.max(tag.x, Math.min(x, tag.x + tag.width))} ${tag.y + TAG / 2}`));
      pen.fillRect(tag.x, tag.y, tag.width, tag.height);
      pen.fillStyle = "#fff";
      pen.fillText(label, tag.x + 4, tag.y + TAG / 2 + 1);
    }
  }

  const bytes = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}
