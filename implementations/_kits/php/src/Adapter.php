<?php

declare(strict_types=1);

namespace JsonPathCompare;

use Closure;

/** How to call one library. adapter.php returns one. */
final class Adapter
{
    /**
     * @param Closure $evaluate Takes the query and the document, and gives a list or iterator of matches or an Outcome.
     * @param ?Closure $compile The library's compile step. Without it, the query is the selector.
     * @param ?Closure $parse Reads the document's text. By default objects become stdClass, so {} differs from [].
     * @param ?Closure $paths Takes the query and the document, and gives one path for each match.
     * @param list<class-string> $syntaxErrors What $evaluate throws for a rejected query.
     * @param array<string, Closure(): Adapter> $modes For each of the manifest's modes, what makes its adapter.
     * @param ?string $version Replaces the installed version of the manifest's package.
     */
    public function __construct(
        public readonly Closure $evaluate,
        public readonly ?Closure $compile = null,
        public readonly ?Closure $parse = null,
        public readonly ?Closure $paths = null,
        public readonly array $syntaxErrors = [],
        public readonly array $modes = [],
        public readonly ?string $version = null,
    ) {
    }
}
