export default { build: { rollupOptions: { output: { manualChunks: { vendor: ['react', 'react-router-dom'] } } } } };
