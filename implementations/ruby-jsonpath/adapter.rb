# frozen_string_literal: true

# First, so that the loop owns standard output before the library loads.
require_relative 'loop'
require 'jsonpath'

MODES = {
  'leaf-to-null' => { default_path_leaf_to_null: true },
  'no-send' => { allow_send: false }
}.freeze

mode = ENV.fetch('JSONPATH_COMPARE_MODE', nil)
options = mode ? MODES.fetch(mode) : {}

Loop.new(
  version: JsonPath::VERSION,
  mode:,
  compile: ->(selector) { JsonPath.new(selector, options) },
  # The library parses a string argument as JSON text.
  evaluate: ->(path, document) { path.on(document.is_a?(String) ? JSON.generate(document) : document) }
).serve
