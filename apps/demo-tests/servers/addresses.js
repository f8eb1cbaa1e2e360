// Set DEMO_PORT if these two ports are taken.
const port = Number(process.env.DEMO_PORT ?? 4610);

export const appUrl = new URL(`http://127.0.0.1:${port}`);
export const providerUrl = new URL(`http://localhost:${port + 1}`);
