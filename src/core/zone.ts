import { refuse } from './input-error.ts';
import { nearestName } from './nearest-name.ts';
import { formatOffset, readOffset } from './offset.ts';
import { probeZone } from './zone-probe.ts';
import { type ZoneRules, zoneTable } from './zone-table.ts';

export interface Zone extends ZoneRules {
  /** `UTC`, an IANA name or an offset such as `+05:30`. */
  id: string;
  /** Set for UTC and for an offset, which have no name in the IANA database to look up. */
  fixedOffsetMs?: number;
}

export function fixedZone(offsetMs: number, id = formatOffset(offsetMs)): Zone {
  return { id, fixedOffsetMs: offsetMs, offsetAt: () => offsetMs, transitions: () => [] };
}

export const utc = fixedZone(0, 'UTC');

const namedZones = new Map<string, Zone>();

// Some engines also take Java's abbreviations, in which BST is Bangladesh. Only IANA's own are let through.
const FOREIGN_ABBREVIATION = /^(?!cet|eet|est|gmt|hst|met|mst|prc|roc|rok|uct|wet)[a-z]{3}$/;

function engineName(name: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

function suggestZone(typed: string): string | undefined {
  const offsetMs = readOffset(typed.replace(/^(utc|gmt) ?/i, '').replace(/^(?=\d)/, '+'));
  if (offsetMs !== undefined) return formatOffset(offsetMs);
  if (typed.length < 4) return undefined;
  const names = Intl.supportedValuesOf('timeZone');
  const cityOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
  const city = nearestName(cityOf(typed), names.map(cityOf));
  return names.find((name) => cityOf(name) === city);
}

/** The zone for `UTC`, an IANA name in any case, or an ISO offset. `field` names it in an error. */
export function toZone(value: unknown, field = 'zone'): Zone {
  const name = typeof value === 'string' ? value.trim() : '';
  const lowerName = name.toLowerCase();
  if (lowerName === 'utc' || lowerName === 'z') return utc;
  const known = namedZones.get(lowerName);
  if (known) return known;
  const offsetMs = readOffset(name);
  if (offsetMs !== undefined) return fixedZone(offsetMs);

  const resolved = /^[a-z]/.test(lowerName) && !FOREIGN_ABBREVIATION.test(lowerName) ? engineName(name) : undefined;
  if (!resolved) {
    const suggestion = suggestZone(name);
    const advice = suggestion
      ? `Did you mean "${suggestion}"?`
      : 'Use UTC, an IANA name such as "Europe/Berlin", or an offset such as "+05:30".';
    refuse(field, value, `is not a known time zone. ${advice}`);
  }
  // Engines swap some names for older ones (Asia/Calcutta for Asia/Kolkata); only their capitals are taken.
  const zone = { id: resolved.toLowerCase() === lowerName ? resolved : name, ...zoneTable(probeZone(resolved)) };
  namedZones.set(lowerName, zone);
  return zone;
}
