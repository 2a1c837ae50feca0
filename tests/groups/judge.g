# Judges claims about `group`, and counts those that held. A false one ends the run.
held := 0;;
group := fail;;

Require := function(holds, claim)
  if not holds then
    Error("false for ", group, ": ", claim);
  fi;
  held := held + 1;
end;;

Member := function(arrangement)
  Require(PermList(arrangement + 1) in group, arrangement);
end;;

Same := function(product, element)
  Require(product = element, element);
end;;

Growth := function(lengths)
  Require(GrowthFunctionOfGroup(group) = lengths, lengths);
end;;
