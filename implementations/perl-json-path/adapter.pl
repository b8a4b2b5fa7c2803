#!/usr/bin/env perl
use v5.36;
no warnings 'recursion';

# First, so that the loop owns standard output before the library loads.
use Loop;
use JsonText;
use JSON::PP ();
use JSON::Path;

# The library reads a scalar document with the first JSON module that is loaded. The loop's module refuses scalars,
# which Perl's own takes.
{
    no warnings qw(once prototype redefine);    ## no critic (NoWarnings)
    *JSON::Path::Evaluator::decode_json = \&JSON::PP::decode_json;
}

my %modes = (evaluator => \&JSON::Path::Evaluator::evaluate_jsonpath);
my $mode  = $ENV{JSONPATH_COMPARE_MODE};
my $find  = defined $mode ? $modes{$mode} : \&find_values;
die qq(The adapter has no mode "$mode"\n) if !$find;

Loop::serve(
    version  => JSON::Path->VERSION,
    mode     => $mode,
    evaluate => sub ($selector, $document) { [$find->(argument($document), $selector)] },
    paths    => sub ($selector, $document) { [JSON::Path->new($selector)->paths(fix_lengths($document))] },
);

sub find_values ($document, $selector) {
    return JSON::Path->new($selector)->values($document);
}

# The library parses anything but a hash or an array as JSON text.
sub argument ($document) {
    return ref($document) =~ /\A(?:HASH|ARRAY)\z/ ? $document : JsonText::encode($document);
}

# `paths` creates each element that it looks for, so a large index would take gigabytes. This makes it die.
sub fix_lengths ($value) {
    if (ref $value eq 'HASH') {
        fix_lengths($_) for values %$value;
    }
    elsif (ref $value eq 'ARRAY') {
        fix_lengths($_) for @$value;
        Internals::SvREADONLY(@$value, 1);
    }
    return $value;
}
