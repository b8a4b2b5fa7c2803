<?php

declare(strict_types=1);

namespace JsonPathCompare;

use stdClass;
use Throwable;
use UnexpectedValueException;

/** Takes a request through the library's steps, and says at which one it failed. */
final class Answerer
{
    public function __construct(private readonly Adapter $adapter)
    {
    }

    /** @return array<string, ?string> The reply's members, as JSON texts. */
    public function answer(stdClass $request): array
    {
        $adapter = $this->adapter;
        try {
            $document = ($adapter->parse ?? Json::decode(...))($request->document);
        } catch (Throwable $error) {
            return self::failure('not-run', $error, 'the document cannot be parsed: ');
        }
        try {
            $query = $adapter->compile ? ($adapter->compile)($request->selector) : $request->selector;
        } catch (Throwable $error) {
            return self::failure('syntax-error', $error);
        }
        try {
            $outcome = $this->evaluate($query, $document);
        } catch (Throwable $error) {
            return self::failure($this->kindOf($error), $error);
        }
        try {
            $reply = self::membersOf($outcome);
        } catch (Throwable $error) {
            return $error->getCode() === JSON_ERROR_INF_OR_NAN && Json::overflows($request->document)
                ? self::failure('not-run', $error, 'the document has a number that PHP reads as infinity: ')
                : self::failure('bad-output', $error, 'the result cannot be written: ');
        }
        return $reply + [
            'paths' => self::optional(fn (): ?string => $this->paths($query, $document, $outcome)),
            'timing' => self::optional(fn (): ?string => $this->timing($request, $query, $document)),
        ];
    }

    /** @return array<string, string> */
    public static function failure(string $kind, Throwable $error, string $context = ''): array
    {
        // A TypeError names the caller's file, which differs from build to build.
        $message = str_replace(getcwd() . '/', '', $error->getMessage());
        $text = $context . get_debug_type($error) . ": $message";
        return ['kind' => Json::quote($kind), 'message' => Json::quote($text)];
    }

    private function evaluate(mixed $query, mixed $document): mixed
    {
        $result = ($this->adapter->evaluate)($query, $document);
        return is_iterable($result) ? Outcome::values($result) : $result;
    }

    private function kindOf(Throwable $error): string
    {
        if (array_filter($this->adapter->syntaxErrors, static fn (string $class): bool => $error instanceof $class)) {
            return 'syntax-error';
        }
        return $this->adapter->compile ? 'runtime-error' : 'error';
    }

    /** @return array<string, ?string> */
    private static function membersOf(mixed $outcome): array
    {
        if (!$outcome instanceof Outcome) {
            throw new UnexpectedValueException('expected a list of matches, but got ' . get_debug_type($outcome));
        }
        $write = static fn (Outcome $reading): string => Json::object(self::membersOf($reading));
        $readings = array_map($write, $outcome->readings ?? []);
        return [
            'kind' => Json::quote($outcome->kind),
            'values' => $outcome->values === null ? null : Json::encode($outcome->values),
            'readings' => $readings ? '[' . implode(',', $readings) . ']' : null,
            'returned' => $outcome->returned === null ? null : Json::quote($outcome->returned),
        ];
    }

    private function paths(mixed $query, mixed $document, Outcome $outcome): ?string
    {
        if (!$this->adapter->paths || $outcome->values === null) {
            return null;
        }
        $paths = Outcome::values(($this->adapter->paths)($query, $document))->values;
        return count($paths) === count($outcome->values) ? Json::encode($paths) : null;
    }

    private function timing(stdClass $request, mixed $query, mixed $document): ?string
    {
        if (!isset($request->bench)) {
            return null;
        }
        $bench = new Bench($request->bench->warmupMs, $request->bench->sampleMs, $request->bench->samples);
        $compile = $this->adapter->compile;
        return Json::object([
            'compileNs' => $compile ? $bench->sample(static fn (): mixed => $compile($request->selector)) : null,
            'evaluateNs' => $bench->sample(fn (): mixed => $this->evaluate($query, $document)),
            'includesParsing' => $document === $request->document ? 'true' : null,
        ]);
    }

    /** When paths or timings fail, the values still stand. */
    private static function optional(callable $write): ?string
    {
        try {
            return $write();
        } catch (Throwable) {
            return null;
        }
    }
}
