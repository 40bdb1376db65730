/* Functions that give the same bits on every system, as those of the C libraries do not: a chaotic
 * system makes another picture of the last bit. Each is right to within a few of those. */
#pragma once

double elementary_sin(double x);
double elementary_cos(double x);
double elementary_exp(double x);
double elementary_tanh(double x);
