import type { FromSchema } from 'json-schema-to-ts';
import { earningKeys } from './earning.ts';
import { extendingKeys, location } from './extensions.ts';
import type { Schema } from './schema.ts';

const alignment = {
  type: 'object',
  required: ['name', 'url'],
  additionalProperties: false,
  properties: {
    name: { type: 'string', description: 'The name of the standard or competency.' },
    url: { type: 'string', format: 'url', description: 'The address of its official description.' },
    description: { type: 'string', description: 'What it asks for.' },
    framework: { type: 'string', description: 'The framework that it belongs to.' },
    code: { type: 'string', description: 'Its code in that framework.' },
  },
} as const satisfies Schema;

const related = {
  type: 'object',
  shorthand: 'url',
  required: ['url'],
  additionalProperties: false,
  properties: {
    url: { type: 'string', description: 'The address of a BadgeClass, or the slug of a badge on this site.' },
    name: { type: 'string', description: "That badge's name." },
    version: { type: 'string', description: "That badge's version." },
    language: { type: 'string', format: 'language', description: "That badge's language." },
  },
} as const satisfies Schema;

const signatory = {
  type: 'object',
  shorthand: 'name',
  required: ['name'],
  additionalProperties: false,
  properties: {
    name: { type: 'string', description: "The signatory's name." },
    title: { type: 'string', description: 'Their position, such as Head of Training.' },
    signature: {
      type: 'string',
      description: 'A picture of their signature, relative to this file. It is published.',
    },
  },
} as const satisfies Schema;

export const badgeSchema = {
  type: 'object',
  description: "The front matter of a badge's Markdown file.",
  required: ['name', 'description'],
  additionalProperties: false,
  properties: {
    name: { type: 'string', description: "The badge's name, as earners will show it." },
    description: { type: 'string', description: 'A sentence or two on what an earner has achieved.' },
    image: {
      type: 'string',
      description: 'PNG, SVG, JPEG or WebP, relative to this file. Default: a drawn emblem.',
    },
    tags: {
      type: 'array',
      commas: true,
      items: { type: 'string' },
      description: 'Words to find the badge by.',
    },
    achievementType: {
      type: 'string',
      format: 'achievement-type',
      description: 'Its kind, such as Course, Certificate or MicroCredential. Your own starts with ext:.',
    },
    hours: { type: 'string', format: 'hours', description: 'How many hours of learning it stands for.' },
    credits: { type: 'string', format: 'credits', description: 'The credits that it gives: 3, or 5 ECTS.' },
    signatories: { type: 'array', items: signatory, description: 'Who signs its certificates.' },
    howToEarn: { type: 'string', description: 'What a newcomer should do to get started, in Markdown.' },
    priority: {
      type: 'number',
      minimum: 0,
      maximum: 1,
      description: 'Higher badges come first. Default: 0.5.',
    },
    validFor: {
      type: 'string',
      format: 'period',
      description: 'How long an award holds, such as "2 years".',
    },
    alignment: {
      type: 'array',
      items: alignment,
      description: 'Standards or competencies that the badge meets.',
    },
    language: {
      type: 'string',
      format: 'language',
      description: "A BCP 47 tag. Default: the site's language.",
    },
    location,
    version: { type: 'string', description: 'Which version of the badge this is.' },
    related: {
      type: 'array',
      items: related,
      description: 'Other versions or languages: slugs or addresses.',
    },
    archived: { type: 'boolean', description: 'No longer on offer. Its awards stay valid.' },
    ...earningKeys,
    ...extendingKeys,
  },
} as const satisfies Schema;

const { name, description, tags, howToEarn, rubric, language } = badgeSchema.properties;

const signatories = {
  type: 'array',
  description: "The signatories' titles, in the badge's order.",
  items: {
    type: 'object',
    shorthand: 'title',
    additionalProperties: false,
    properties: { name: signatory.properties.name, title: signatory.properties.title },
  },
} as const satisfies Schema;

export const translationSchema = {
  type: 'object',
  description: "The front matter of a badge's translation. Everything else comes from the badge.",
  required: ['name', 'description'],
  additionalProperties: false,
  properties: { name, description, tags, howToEarn, rubric, signatories, language },
} as const satisfies Schema;

export type TranslationKeys = FromSchema<typeof translationSchema>;
export type FrontMatter = FromSchema<typeof badgeSchema>;
