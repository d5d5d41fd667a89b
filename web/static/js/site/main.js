// What every page gains from scripts. Each page also works without them.
import { keepDrafts } from "./drafts.js";
import { enableControls } from "./controls.js";
import { followLiveRegions } from "./live.js";
import { chooseOwnZone, localiseTimes, runCountdowns } from "./times.js";

enableControls();
keepDrafts();
localiseTimes(document);
runCountdowns();
chooseOwnZone();
followLiveRegions();
