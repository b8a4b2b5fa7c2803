<?php

/** The protocol loop of every PHP adapter. It runs in the built copy, where adapter.php returns an Adapter. */

declare(strict_types=1);

use JsonPathCompare\Loop;

// The library's printing must not reach the protocol, which is written past this buffer.
ob_start(static function (string $printed): string {
    fwrite(STDERR, $printed);
    return '';
}, 1);

foreach (glob(__DIR__ . '/src/*.php') as $file) {
    require $file;
}
require 'vendor/autoload.php';

Loop::serve(require getcwd() . '/adapter.php');
