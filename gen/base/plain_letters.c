/* Spells letters and signs beyond ASCII as one would on a plain keyboard. */
#include "base/numbers.h"
#include "base/text.h"

/* Each is the spelling, a colon, and the characters that are spelt so. */
// clang-format off
static const char *const spellings[] = {
    "A:ÀÁÂÃÅĀĂĄ", "AE:Æ", "Ae:Ä", "C:ÇĆĈĊČ", "D:ÐĎĐ", "E:ÈÉÊËĒĔĖĘĚ", "G:ĜĞĠĢ", "H:Ĥ",
    "I:ÌÍÎÏĨĪĬĮİ", "J:Ĵ", "K:Ķ", "L:ĹĻĽŁ", "N:ÑŃŅŇ", "O:ÒÓÔÕØŌŎŐ", "OE:Œ", "Oe:Ö", "R:ŔŖŘ",
    "S:ŚŜŞŠ", "T:ŢŤ", "Th:Þ", "U:ÙÚÛŨŪŬŮŰŲ", "Ue:Ü", "W:Ŵ", "Y:ÝŶŸ", "Z:ŹŻŽ", "a:àáâãåāăą",
    "ae:äæ", "c:çćĉċč", "d:ðďđ", "e:èéêëēĕėęě", "g:ĝğġģ", "h:ĥ", "i:ìíîïĩīĭįı", "j:ĵ", "k:ķ",
    "l:ĺļľł", "n:ñńņň", "o:òóôõøōŏő", "oe:öœ", "r:ŕŗř", "s:śŝşš", "ss:ß", "t:ţť", "th:þ",
    "u:ùúûũūŭůűų", "ue:ü", "w:ŵ", "y:ýÿŷ", "z:źżž",

    "Alpha:ΆΑ", "Beta:Β", "Chi:Χ", "Delta:Δ∆", "Epsilon:ΈΕ", "Eta:ΉΗ", "Gamma:Γ", "Iota:ΊΙΪ",
    "Kappa:Κ", "Lambda:Λ", "Mu:Μ", "Nu:Ν", "Omega:ΏΩΩ", "Omicron:ΌΟ", "Phi:Φ", "Pi:Π", "Psi:Ψ",
    "Rho:Ρ", "Sigma:Σ", "Tau:Τ", "Theta:Θ", "Upsilon:ΎΥΫ", "Xi:Ξ", "Zeta:Ζ", "alpha:άα", "beta:β",
    "chi:χ", "delta:δ", "epsilon:έεϵ", "eta:ήη", "gamma:γ", "iota:ΐίιϊ", "kappa:κ", "lambda:λ",
    "mu:μµ", "nu:ν", "omega:ωώ", "omicron:οό", "phi:φϕ", "pi:π", "psi:ψ", "rho:ρ", "sigma:ςσ",
    "tau:τ", "theta:θϑ", "upsilon:ΰυϋύ", "xi:ξ", "zeta:ζ",

    "x':ẋ", "y':ẏ", "w':ẇ", "x'':ẍ", "^2:²", "^3:³", "0:₀", "1:₁", "2:₂", "3:₃", "1/2:½", "1/4:¼",
    "3/4:¾", "-:‐‑–—−", "*:·⋅∙∗•", "x:×", "/:÷", "+/-:±", "~:≈", "<=:≤", ">=:≥", "!=:≠", "->:→",
    "<-:←", "sqrt:√", "inf:∞", "deg:°", "':‘’′´", "\":“”„«»″", "...:…", "(c):©", "EUR:€", "!:¡",
    " :\u00a0",
};
// clang-format on

static bool add_spelling(Buffer *out, uint32_t character) {
    for (int i = 0; i < COUNT_OF(spellings); i++) {
        const char *colon = strchr(spellings[i], ':');
        for (const char *at = colon + 1; *at;) {
            if (utf8_next(&at) == character) {
                buffer_format(out, "%.*s", (int)(colon - spellings[i]), spellings[i]);
                return true;
            }
        }
    }
    return false;
}

char *text_plain_letters(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    for (text = text_compose(arena, text); *text;) {
        uint32_t character = utf8_next(&text);
        if (character < 0x80)
            buffer_add_byte(&out, (int)character);
        else if (!add_spelling(&out, character))
            buffer_add_byte(&out, '?');
    }
    return buffer_text(&out);
}
