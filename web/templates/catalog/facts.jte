@param lagshop.model.Instance instance
${lagshop.model.internal.Counts.count(instance.size(), "job")} ·
@if(instance.hasFixedTimes())
  each takes ${instance.text(instance.p1(0))} on machine 1 and ${instance.text(instance.p2(0))} on machine 2 ·
@elseif(instance.isProportionate())
  each takes as long on both machines ·
@endif
delays up to ${instance.text(instance.longestDelay())}
