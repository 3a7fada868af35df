import type { Operation } from '../api/operation.ts';
import type { Service } from '../service.ts';

export const presentationOperations: (service: Service) => Operation[] = () => [];
