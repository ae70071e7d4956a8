import { useFormState, useFormStatus } from 'react-dom';

export const useForm = (action) => [useFormState(action, null), useFormStatus()];
