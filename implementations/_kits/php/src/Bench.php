<?php

declare(strict_types=1);

namespace JsonPathCompare;

use Closure;

/** Times a call as a request's bench member asks. */
final class Bench
{
    public function __construct(
        private readonly float $warmupMs,
        private readonly float $sampleMs,
        private readonly int $samples,
    ) {
    }

    /** A JSON array of the mean nanoseconds a call, for each sample, after a warm-up. */
    public function sample(Closure $call): string
    {
        self::repeat($call, $this->warmupMs);
        $means = [];
        while (count($means) < $this->samples) {
            $means[] = self::repeat($call, $this->sampleMs);
        }
        return Json::encode($means);
    }

    /** The batches grow, so that reading the clock costs next to nothing. */
    private static function repeat(Closure $call, float $milliseconds): float
    {
        $start = hrtime(true);
        $calls = 0;
        $batch = 1;
        do {
            for ($i = 0; $i < $batch; $i++) {
                $call();
            }
            $calls += $batch;
            $elapsed = max(1, hrtime(true) - $start);
            $left = $milliseconds * 1e6 - $elapsed;
            $batch = min($calls, (int) ceil($left * $calls / $elapsed));
        } while ($left > 0);
        return $elapsed / $calls;
    }
}
