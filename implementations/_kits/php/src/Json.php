<?php

declare(strict_types=1);

namespace JsonPathCompare;

use JsonException;
use JsonSerializable;
use stdClass;

/** JSON with PHP's own functions. Replies are built from pieces of text, so that a later call cannot alter them. */
final class Json
{
    private const DEPTH = 10_000;
    private const FLAGS = JSON_THROW_ON_ERROR | JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES;

    public static function decode(string $text): mixed
    {
        return json_decode($text, false, self::DEPTH, JSON_THROW_ON_ERROR);
    }

    /** Throws for anything that JSON cannot hold, where json_encode would write an object's public properties. */
    public static function encode(mixed $value): string
    {
        $text = json_encode($value, self::FLAGS, self::DEPTH);
        self::requireJson($value);
        return $text;
    }

    /** A message, which may quote a broken piece of UTF-8. */
    public static function quote(string $text): string
    {
        return json_encode($text, self::FLAGS | JSON_INVALID_UTF8_SUBSTITUTE);
    }

    /** @param array<string, ?string> $members JSON texts. A null one is left out. */
    public static function object(array $members): string
    {
        $present = array_filter($members, is_string(...));
        $pair = static fn (string $name, string $json): string => "\"$name\":$json";
        return '{' . implode(',', array_map($pair, array_keys($present), $present)) . '}';
    }

    /** Whether a document has a number that PHP reads as infinity. */
    public static function overflows(string $document): bool
    {
        json_encode(json_decode($document, true, self::DEPTH), 0, self::DEPTH);
        return json_last_error() === JSON_ERROR_INF_OR_NAN;
    }

    private static function requireJson(mixed $value): void
    {
        if (is_array($value) || $value instanceof stdClass) {
            foreach ($value as $child) {
                self::requireJson($child);
            }
        } elseif (is_object($value) && !$value instanceof JsonSerializable) {
            throw new JsonException('it holds an object of class ' . get_debug_type($value));
        }
    }
}
