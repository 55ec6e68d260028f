package org.polhode.internal.cad;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Unit;

/** Units as reports spell them, in the languages that the tools come in. */
final class UnitWords {
    /** A longer word comes before any that it contains. */
    private static final List<Map.Entry<String, String>> MASSES = List.of(
            Map.entry("kilogra|chilogra|quilogra|килограм|кг|キログラム|千克|公斤|킬로그램|\\bkg\\b", "kg"),
            Map.entry("mill?igra|миллиграм|ミリグラム|毫克|\\bmg\\b", ""),
            Map.entry("gram|грам|グラム|克|그램|\\bg\\b", "g"),
            Map.entry("tonne|tonelada|tonnellat|тонн", "t"),
            Map.entry("pound|pfund|livre|libra|libbr|funt|фунт|ポンド|磅|파운드|\\blb(m|mass)?\\b", "lb"),
            Map.entry("ounce|unze|onza|\\boz\\b", "oz"),
            Map.entry("slug", "slug"));

    private static final List<Map.Entry<String, String>> LENGTHS = List.of(
            Map.entry("mill?imet|миллиметр|мм|ミリメートル|毫米|밀리미터|\\bmm\\b", "mm"),
            Map.entry("[cz]ent[iy]met|сантиметр|センチメートル|厘米|센티미터|\\bcm\\b", "cm"),
            Map.entry("(kilo|chilo|mi[ck]ro|nano|de[cz]i)met|(кило|микро|нано)метр|(キロ|マイクロ|ナノ)メートル|[千微纳]米", ""),
            Map.entry("meter|metr|метр|メートル|米|미터|\\bm\\b", "m"),
            Map.entry("inch|zoll|pouce|pulgada|pollic|polegada|дюйм|インチ|英寸|인치|\\bin\\b", "in"),
            Map.entry("feet|foot|fu(ß|ss)|pied|\\bpies\\b|фут|フィート|英尺|\\bft\\b", "ft"));

    private UnitWords() {}

    /** The factor to kg, m or kg m². */
    static Optional<Double> factor(String words, Dimension dimension) {
        Optional<String> mass = find(MASSES, words);
        Optional<String> length = find(LENGTHS, words);
        Optional<String> spelt = dimension == Dimension.MASS
                ? mass.filter(unit -> length.isEmpty())
                : dimension == Dimension.LENGTH
                        ? length.filter(unit -> mass.isEmpty() && !words.matches(".*[\\d²³^].*"))
                        : mass.flatMap(ofMass -> length.map(ofLength -> ofMass + "*" + ofLength + "^2"))
                                .filter(unit -> !words.contains("/"));
        return Unit.find(words, dimension)
                .or(() -> spelt.flatMap(name -> Unit.find(name, dimension)))
                .map(unit -> unit.convert("1"));
    }

    static Optional<String> lengthIn(String words) {
        return find(LENGTHS, words);
    }

    private static Optional<String> find(List<Map.Entry<String, String>> units, String words) {
        // Accents go, and half-width Japanese becomes full; the voicing marks of kana and Cyrillic's й must stay.
        String plain = Normalizer.normalize(
                        Normalizer.normalize(words, Normalizer.Form.NFKD).replaceAll("(?<=[A-Za-z])\\p{M}", ""),
                        Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
        return units.stream()
                .filter(unit -> Pattern.compile(unit.getKey()).matcher(plain).find())
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
