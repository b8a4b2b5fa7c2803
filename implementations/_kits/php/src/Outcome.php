<?php

declare(strict_types=1);

namespace JsonPathCompare;

use Traversable;

/** What came back from the library, and in what form. */
final class Outcome
{
    /**
     * @param ?list<mixed> $values
     * @param ?list<Outcome> $readings
     */
    private function __construct(
        public readonly string $kind,
        public readonly ?string $returned,
        public readonly ?array $values = null,
        public readonly ?array $readings = null,
    ) {
    }

    /** A list of matches, or a lazy result, which this drains. */
    public static function values(iterable $matches): self
    {
        $values = $matches instanceof Traversable ? iterator_to_array($matches, false) : array_values($matches);
        return new self('values', 'list', $values);
    }

    /** A single match, which the library returned bare. */
    public static function value(mixed $match): self
    {
        return new self('values', 'value', [$match]);
    }

    /** The library's own distinct signal for no match: "null", "undefined", "false" or "exception". */
    public static function notFound(string $returned): self
    {
        return new self('not-found', $returned);
    }

    /** A return value with several meanings, between which the library does not choose. */
    public static function ambiguous(self ...$readings): self
    {
        return new self('ambiguous', null, readings: array_values($readings));
    }
}
