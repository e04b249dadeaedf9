<dictionary>
  <entry value="12"><token>dozen</token></entry>
  <entry value="7"><token>seven percent</token></entry>
  <entry value="300"><token>Oslo</token></entry>
</dictionary>
