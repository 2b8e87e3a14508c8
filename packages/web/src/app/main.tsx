import { createRoot } from "react-dom/client";
import { Boot } from "./boot.js";

createRoot(document.getElementById("root")!).render(<Boot />);

// Without it the app still works, and only needs the network to load.
navigator.serviceWorker?.register("service-worker.js").catch(() => {});
