# The protocol loop. Loading it moves the replies to a private descriptor, out of the library's reach.
package Loop;

use v5.36;
use Cpanel::JSON::XS ();
use IO::Handle;
use JsonText;
use List::Util qw(all);
use Timing;

open my $replies, '>&', \*STDOUT or die "Cannot duplicate standard output: $!";    ## no critic (BriefOpen)
open STDOUT,      '>&', \*STDERR or die "Cannot redirect standard output: $!";
$replies->autoflush(1);

# `evaluate` and `paths` take a selector and a parsed document, and return an array reference.
sub serve (%adapter) {
    my %handshake = (protocol => 1, version => "$adapter{version}", features => ['bench']);
    $handshake{runtime} = sprintf 'Perl %vd', $^V;
    $handshake{mode}    = $adapter{mode} if defined $adapter{mode};
    say {$replies} JsonText::encode(\%handshake);
    while (my $line = STDIN->getline) {
        my $reply = reply_to($line, \%adapter);
        say {$replies} '{', join(',', map { qq("$_":$reply->{$_}) } sort keys %$reply), '}';
    }
    return;
}

# The reply's members, each as JSON text.
sub reply_to ($line, $adapter) {
    my $request = eval { Cpanel::JSON::XS::decode_json($line) };
    return { id => $request->{id}, answer($request, $adapter) } if $request;

    # The parser refuses a whole line for a lone surrogate in it.
    my $error = $@;
    my ($id) = $line =~ /"id":\s*(\d+)/ or die $error;
    return { id => $id, failure('not-run', "Perl's JSON parser cannot read the query: $error") };
}

sub answer ($request, $adapter) {
    my ($selector, $document) = ($request->{selector});
    eval { $document = JsonText::decode($request->{document}); 1 }
      or return failure('not-run', "Perl's JSON parser cannot read the document: $@");

    my $evaluate = sub { $adapter->{evaluate}->($selector, $document) };
    my $values   = eval { $evaluate->() }             or return failure('error', $@);
    my $text     = eval { JsonText::encode($values) } or return unwritable($@);
    my %reply    = (kind => '"values"', returned => '"list"', values => $text);

    if (my $bench = $request->{bench}) {
        $reply{timing} = JsonText::encode({ evaluateNs => Timing::measure($evaluate, $bench) });
    }

    # Last, as it may alter the document. Paths are optional: trouble with them must not cost the answer.
    my $paths = @$values ? eval { $adapter->{paths}->($selector, $document) } : [];
    $reply{paths} = JsonText::encode($paths) if $paths && @$paths == @$values && all { defined } @$paths;
    return %reply;
}

# The library does no arithmetic, so an infinite value is the parser's reading of a number such as 1e400.
sub unwritable ($error) {
    return failure('bad-output', $error) if $error !~ /\AJSON cannot hold -?Inf/;
    return failure('not-run',    'the document has a number that Perl reads as infinity');
}

# Drops the file, line and stack trace that Perl appends, and addresses, which differ from run to run.
sub failure ($kind, $error) {
    my $message = $error =~ s/ at \S+ line \d+\b.*//sr =~ s/\(0x[[:xdigit:]]+\)//gr =~ s/\s+\z//r;
    return (kind => qq("$kind"), message => JsonText::encode($message));
}

1;
