import { isWindow } from '../../scenario';
import type { Context } from '../context';
import { javaString } from '../escape';
import { fieldsOf, type LineShape } from '../input-lines';
import { paragraphs, tagged, type Part } from '../lines';
import { block, override } from './syntax';

function splitting({ hasKey, hasValue, spacedKeys }: LineShape): Part {
  if (!(spacedKeys && hasValue)) {
    return `String[] fields = line.split(" ", ${1 + Number(hasKey) + Number(hasValue)});`;
  }
  return [
    "int first = line.indexOf(' ');",
    "int last = line.lastIndexOf(' ');",
    'String[] fields = {line.substring(0, first), line.substring(first + 1, last), line.substring(last + 1)};',
  ];
}

function recordParser({ shape, wholeValues }: Context, name: string): Part {
  const { hasKey, hasValue, keyEscapes, poisonKeys } = shape;
  const unescaping = keyEscapes.map(([escape, char]) => `.replace("${escape}", ${javaString(char)})`);
  const parseValue = `${wholeValues ? 'Long.parseLong' : 'Double.parseDouble'}(fields[${hasKey ? 2 : 1}])`;
  const readTime = 'long ts = Long.parseLong(fields[0]);';
  return block(`public static Event ${name}(String line)`, [
    splitting(shape),
    shape.spoiledLines ? tagged('poison', 0, readTime) : readTime,
    `String key = ${hasKey ? 'fields[1]' : '""'}${unescaping.join('')};`,
    poisonKeys.length > 0 &&
      block(
        `if (${poisonKeys.map((key) => `key.equals(${javaString(key)})`).join(' || ')})`,
        tagged('poison', 0, 'throw new IllegalArgumentException("Bad record: " + line);'),
      ),
    `return new Event(ts, key, ${hasValue ? parseValue : 1});`,
  ]);
}

function markerParser(): Part {
  return block('public static Event parse(String line)', [
    String.raw`Matcher marked = Pattern.compile("(?s)(?:(.*) )?W(-?\\d+)").matcher(line);`,
    block('if (!marked.matches())', 'return parseRecord(line);'),
    'boolean markerOnly = marked.group(1) == null;',
    'Event event = markerOnly ? new Event(0, "", 0) : parseRecord(marked.group(1));',
    'event.marker = Long.valueOf(marked.group(2));',
    'event.markerOnly = markerOnly;',
    'return event;',
  ]);
}

export function eventClass(context: Context): Part {
  const { job, shape, wholeValues, comment } = context;
  const valueType = wholeValues ? 'long' : 'double';
  const members = paragraphs(
    [
      'public long ts;',
      'public String key;',
      `public ${valueType} value;`,
      shape.hasMarkers && ['public Long marker;', 'public boolean markerOnly;'],
    ],
    'public Event() {}',
    block(`public Event(long ts, String key, ${valueType} value)`, [
      'this.ts = ts;',
      'this.key = key;',
      'this.value = value;',
    ]),
    shape.hasMarkers && markerParser(),
    [
      comment((words) => words.inputLine(fieldsOf(shape).join(' '))),
      recordParser(context, shape.hasMarkers ? 'parseRecord' : 'parse'),
    ],
    job.windows.some((window) => isWindow(window) && window.sideOutput) &&
      override('public String toString()', 'return "(" + key + "," + ts + ")";'),
  );
  return block('public static class Event', members);
}

export function kafkaSchemaClass(): Part {
  return block(
    'public static class EventSchema extends AbstractDeserializationSchema<Event>',
    override(
      'public Event deserialize(byte[] message)',
      'return Event.parse(new String(message, StandardCharsets.UTF_8));',
    ),
  );
}
