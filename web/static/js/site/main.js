// What every page gains from scripts. Each page also works without them.
import { runCountdowns } from "./countdowns.js";
import { keepDrafts } from "./drafts.js";
import { enableControls } from "./controls.js";
import { followLiveRegions } from "./live.js";
import { chooseOwnZone, localiseTimes } from "./times.js";

enableControls();
keepDrafts();
localiseTimes(document);
runCountdowns();
chooseOwnZone();
followLiveRegions();
