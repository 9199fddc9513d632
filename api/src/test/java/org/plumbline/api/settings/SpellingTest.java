package org.plumbline.api.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    @ParameterizedTest
    @ValueSource(strings = {"café", "Größe", "빠른"})
    void aWordMatchesHoweverItsLettersAreStored(String word) {
        String apart = Normalizer.normalize(word, Normalizer.Form.NFD);

        assertThat(Spelling.match(apart, List.of("cafe", word))).contains(word);
        assertThat(Spelling.match(word, List.of("cafe", apart))).contains(apart);
        assertThat(Spelling.match(word, List.of("cafe", "Grosse"))).isEmpty();
    }
}
