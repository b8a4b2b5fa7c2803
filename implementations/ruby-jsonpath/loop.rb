# frozen_string_literal: true

require_relative 'json_text'
require_relative 'timing'

# The protocol loop. Loading it moves the protocol to private descriptors, out of the library's reach.
class Loop
  REQUESTS = $stdin.dup.set_encoding(Encoding::UTF_8)
  REPLIES = $stdout.dup
  $stdin.reopen(File::NULL)
  $stdout.reopen($stderr)

  # A filter can call any method, even `exit`. NoMemoryError is left to end the process.
  LIBRARY_FAILURES = [StandardError, ScriptError, SystemStackError, SystemExit].freeze

  # Ends a request early, with a reply of this kind.
  class Failure < StandardError
    attr_reader :kind

    def initialize(kind, message)
      @kind = kind
      super(message)
    end
  end

  def initialize(version:, mode:, compile:, evaluate:)
    @handshake = { protocol: 1, version:, runtime: "Ruby #{RUBY_VERSION}", mode:, features: ['bench'] }
    @compile = compile
    @evaluate = evaluate
  end

  # Runs in a thread, because only a thread's stack takes its size from the environment.
  def serve
    send_line(@handshake.compact)
    Thread.new { REQUESTS.each_line { |line| send_line(reply_to(line)) } }.join
  end

  private

  def send_line(message)
    REPLIES.puts(JSON.generate(message, max_nesting: false))
    REPLIES.flush
  end

  def reply_to(line)
    request = attempt('not-run') { JsonText.decode(line) }
    document = attempt('not-run') { JsonText.decode(request['document']) }
    { id: request['id'], **answer(request['selector'], document, request['bench']) }
  rescue Failure => e
    # From the text, as the line itself may be what Ruby cannot parse.
    { id: line[/"id":\s*(\d+)/, 1].to_i, kind: e.kind, message: e.message }
  end

  def answer(selector, document, bench)
    query = attempt('syntax-error', overflow: 'error') { @compile.call(selector) }
    values = attempt('runtime-error') { @evaluate.call(query, document) }
    attempt('bad-output') { JsonText.check(values) }
    return { kind: 'values', values:, returned: 'list' } unless bench

    timing = {
      compileNs: Timing.measure(bench) { @compile.call(selector) },
      evaluateNs: Timing.measure(bench) { @evaluate.call(query, document) }
    }
    { kind: 'values', values:, returned: 'list', timing: }
  end

  def attempt(kind, overflow: kind)
    yield
  rescue SystemStackError
    raise Failure.new(overflow, 'stack overflow')
  rescue JsonText::Unsupported, JsonText::Lost => e
    raise Failure.new(e.is_a?(JsonText::Lost) ? 'not-run' : kind, e.message)
  rescue *LIBRARY_FAILURES => e
    raise Failure.new(kind, "#{e.class}: #{message_of(e)}")
  end

  # An object's address differs from run to run. Wording an error may raise another.
  def message_of(error)
    error.message.scrub.gsub(/:0x\h{8,}/, '')
  rescue *LIBRARY_FAILURES
    'its message cannot be shown'
  end
end
