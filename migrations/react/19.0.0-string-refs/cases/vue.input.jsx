import { defineComponent } from 'vue';

export default defineComponent({ render: () => <input ref="field" /> });
