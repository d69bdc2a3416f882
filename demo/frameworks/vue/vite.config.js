import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('specimen-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
