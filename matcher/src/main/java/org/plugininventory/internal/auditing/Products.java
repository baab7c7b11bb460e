package org.plugininventory.internal.auditing;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.names.Vendor;

/**
 * Groups plugins or their files into products: one name from one vendor. A member without a vendor
 * joins the vendor of its name if there is only one.
 */
final class Products<T> {
  private record Member<T>(T value, @Nullable Vendor vendor) {}

  private final Map<String, List<Member<T>>> byName = new LinkedHashMap<>();

  /**
   * Adds a member.
   *
   * @param name the product's name without its vendor
   */
  void add(T value, String name, @Nullable Vendor vendor) {
    byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(new Member<>(value, vendor));
  }

  /** The members of each product, in the order in which the names were added. */
  List<List<T>> groups() {
    return byName.values().stream().flatMap(namesakes -> byVendor(namesakes).stream()).toList();
  }

  private List<List<T>> byVendor(List<Member<T>> namesakes) {
    // Sorting puts "Lindell" next to "Lindell Plugins AB".
    namesakes.sort(comparing(member -> member.vendor == null ? "" : member.vendor.key()));
    List<T> withoutVendor = new ArrayList<>();
    List<List<T>> groups = new ArrayList<>(1);
    Vendor current = null;
    for (Member<T> member : namesakes) {
      if (member.vendor != null && (current == null || !current.sameAs(member.vendor))) {
        current = member.vendor;
        groups.add(new ArrayList<>());
      }
      (member.vendor == null ? withoutVendor : groups.get(groups.size() - 1)).add(member.value);
    }
    if (groups.size() == 1) {
      groups.get(0).addAll(withoutVendor);
    } else if (!withoutVendor.isEmpty()) {
      groups.add(0, withoutVendor);
    }
    return groups;
  }
}
