<?php

declare(strict_types=1);

namespace JsonPathCompare;

use Composer\InstalledVersions;
use InvalidArgumentException;
use JsonException;

/** Reads requests and writes replies. */
final class Loop
{
    /** Answers requests until standard input ends. */
    public static function serve(Adapter $plain): void
    {
        $mode = getenv('JSONPATH_COMPARE_MODE') ?: null;
        if ($mode !== null && !isset($plain->modes[$mode])) {
            throw new InvalidArgumentException("the adapter's modes has no \"$mode\"");
        }
        $answerer = new Answerer($mode === null ? $plain : $plain->modes[$mode]());
        self::send(Json::object([
            'protocol' => '1',
            'version' => Json::encode($plain->version ?? self::installedVersion()),
            'runtime' => Json::encode('PHP ' . PHP_VERSION),
            'mode' => $mode === null ? null : Json::encode($mode),
            'features' => '["bench"]',
        ]));
        while (($line = fgets(STDIN)) !== false) {
            self::send(Json::object(self::reply($line, $answerer)));
        }
    }

    /** @return array<string, ?string> */
    private static function reply(string $line, Answerer $answerer): array
    {
        try {
            $request = Json::decode($line);
        } catch (JsonException $error) {
            // PHP reads no lone surrogate. Such a request still needs a reply with its id.
            $id = Json::decode(str_replace('\\ud', '\\u0', strtolower($line)))->id;
            return ['id' => "$id", ...Answerer::failure('not-run', $error, 'PHP cannot read the request: ')];
        }
        return ['id' => "$request->id", ...$answerer->answer($request)];
    }

    private static function installedVersion(): string
    {
        $package = Json::decode(file_get_contents('adapter.json'))->package
            ?? throw new InvalidArgumentException('Give the Adapter a version, or name the "package" in adapter.json');
        return preg_replace('/^v(?=\d)/', '', InstalledVersions::getPrettyVersion($package) ?? 'local');
    }

    private static function send(string $line): void
    {
        fwrite(STDOUT, "$line\n");
    }
}
