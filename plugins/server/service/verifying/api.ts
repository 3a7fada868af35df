import type { Operation } from '../api/operation.ts';
import type { Service } from '../service.ts';

export const verifyOperations: (service: Service) => Operation[] = () => [];
