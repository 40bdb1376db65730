// Video filter: {{filters}}.
// In and out: {{stream}}.
// A pixel stands in the low bits of tdata{% if in_color %}, with red highest{% end %}. Each frame in gives one frame out.
// The top module is the last in this file.
{% include block/usage.v %}
