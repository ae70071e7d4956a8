import { useFormStatus } from 'react-dom';
import { useActionState } from 'react';

export const useForm = (action) => [useActionState(action, null), useFormStatus()];
