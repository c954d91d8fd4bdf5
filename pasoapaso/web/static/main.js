// The editor's page. It reads and solves nothing: it sends the exercise's text to the server and shows the answers.
import { startCanvas } from "./canvas/canvas.js";
import { startSession } from "./core/session.js";
import { startInspector } from "./forms/inspector.js";
import { startArrangement } from "./panes/arrangement.js";
import { startMenu } from "./panes/menu.js";
import { startMethods } from "./panes/methods.js";
import { startOverlays } from "./panes/overlays.js";
import { startShortcuts } from "./panes/shortcuts.js";
import { startSolution } from "./panes/solution.js";
import { startStatus } from "./panes/status.js";
import { startText } from "./panes/text.js";
import { startToolbar } from "./panes/toolbar.js";

startSolution(); // first, so that the server is at work while the drawing is painted
startArrangement();
startMenu();
startToolbar();
startCanvas();
startOverlays();
startStatus();
startInspector();
startText();
startMethods();
startShortcuts();
startSession();
