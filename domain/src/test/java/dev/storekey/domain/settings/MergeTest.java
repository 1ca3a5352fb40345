package dev.storekey.domain.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
  private static SettingsJson json(String text) {
    return new SettingsJson(text.replace('\'', '"'));
  }

  private static Merge merge(String base, String live, String proposed) {
    return Merge.of(json(base), json(live), json(proposed));
  }

  private static String pointers(List<SettingPath> paths) {
    return String.join(" ", paths.stream().map(SettingPath::pointer).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'a':1,'b':1}       | {'a':2,'b':1}       | {'a':1,'b':2}       | /a      | {'a':2,'b':2}
      {'a':1,'b':1}       | {'b':1}             | {'a':1,'b':2}       | /a      | {'b':2}
      {'b':1}             | {'a':null,'b':1}    | {'b':1,'c':1.10}    | /a      | {'a':null,'b':1,'c':1.10}
      {}                  | {'o':{'x':1}}       | {'o':{'y':[{},[]]}} | /o/x    | {'o':{'y':[{},[]],'x':1}}
      {'a/~':1,'b':1}     | {'a/~':1.0,'b':1}   | {'a/~':1}           | /a~1~0  | {'a/~':1.0}
      {'o':{'a':1,'b':1}} | {'o':{'b':1,'a':1}} | {'o':{'a':2,'b':1}} | /o      | {'o':{'b':1,'a':2}}
      {'a':1}             | {'a':2}             | { 'a': 2, 'b': 3 }  | ``      | { 'a': 2, 'b': 3 }
      {'a':'/'}           | {'a':'\\/'}         | {'a':'x'}           | ``      | {'a':'x'}
      """)
  void eachSideKeepsItsChangesAsItSpeltThem(
      String base, String live, String proposed, String undone, String merged) {
    Merge merge = merge(base, live, proposed);

    assertThat(pointers(merge.undone())).isEqualTo(undone);
    assertThat(merge.conflicts()).isEmpty();
    assertThat(merge.settings()).isEqualTo(json(merged));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'a':1}       | {'a':2}       | {'a':3}
      {'a':[1]}     | {'a':[1,2]}   | {'a':[0,1]}
      {'a':1}       | {}            | {'a':2}
      {'a':{'b':1}} | {'a':{'b':2}} | {}
      {}            | {'a':null}    | {'a':{}}
      """)
  void aValueThatBothChangedIsAConflictThatEitherMayWin(String base, String live, String proposed) {
    Merge merge = merge(base, live, proposed);

    assertThat(pointers(merge.conflicts())).isEqualTo("/a");
    assertThat(merge.wonBy(Merge.Side.LIVE).settings()).isEqualTo(json(live));
    assertThat(merge.wonBy(Merge.Side.PROPOSED).settings()).isEqualTo(json(proposed));
  }

  @Test
  void aPointerThatIsTooLongPointsToTheObjectAroundTheValue() {
    assertThat(new SettingPath(List.of("a", "k".repeat(1000), "b")).pointer()).isEqualTo("/a");
  }
}
