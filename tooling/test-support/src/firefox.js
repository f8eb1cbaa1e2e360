/** Keeps the browser on loopback. */
const firefoxUserPrefs = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
};

const executablePath = process.env.POMKIT_TEST_FIREFOX;

/** Playwright's launch options for a stock Firefox, under `npm run test:firefox` alone. */
export const firefoxOptions = executablePath ? { channel: "moz-firefox", executablePath, firefoxUserPrefs } : undefined;
