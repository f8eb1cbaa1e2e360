import { fileURLToPath } from "node:url";

/** Written by the setup project, and read by every other test. It holds tokens, so git ignores it. */
export const USER_SESSION = fileURLToPath(new URL("../.auth/user.session.json", import.meta.url));
