import nextJest from 'next/jest';

export default nextJest({ dir: '.' })({ clearMocks: true });
