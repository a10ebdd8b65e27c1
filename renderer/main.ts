import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { createApp } from 'vue';
import { listenForCommands } from './commands';
import AppFrame from './frame/AppFrame.vue';
import { call } from './gateway';
import { listenForFiles } from './opening';
import { showShelf } from './store/library';
import { adoptPreferences } from './store/preferences';
import { report } from './store/ui';

// Whatever the user asked for and did not get ends up here, unless it is shown in its own place.
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  report(event.reason);
});

const { preferences, shelf } = await call('start');
adoptPreferences(preferences);
listenForCommands();
await showShelf(shelf, preferences.scenario).catch(report);

const app = createApp(AppFrame);
app.config.errorHandler = report;
app.mount('#app');
listenForFiles();
